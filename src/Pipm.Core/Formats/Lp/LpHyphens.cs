namespace Pipm.Formats;

/// <summary>
/// Gurobi ends a name only at a space, so its files can have a variable called <c>F-16</c>, which is arithmetic to other readers.
/// A file that spaces its signs elsewhere gets a warning for one.
/// </summary>
internal sealed class LpHyphens(LpLexer lexer, LpModel model)
{
    private bool _spacesSigns;
    private int _count, _firstLine;
    private string _first = "";

    /// <summary>Looks at the sign that follows a variable.</summary>
    public void Note(int column)
    {
        if (lexer.Ahead is not [_, > (byte)' ', ..])
        {
            _spacesSigns = true;
        }
        else if (lexer.Kind == LpToken.Minus && lexer.TouchesPrevious && LpSlips.StartsLikeAWord(model.Columns[column]) && _count++ == 0)
        {
            int end = lexer.Ahead.IndexOfAny(" \t"u8);
            _first = model.Columns[column] + TextSource.Excerpt(end < 0 ? lexer.Ahead : lexer.Ahead[..end]);
            _firstLine = lexer.Source.LineNumber;
        }
    }

    public void Report()
    {
        if (_spacesSigns && _count > 0)
            model.Warnings.Add("A hyphen is read as a minus sign, not as part of a variable's name", _firstLine, _first, _count);
    }
}
