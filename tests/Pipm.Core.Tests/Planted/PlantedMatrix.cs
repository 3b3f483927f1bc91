namespace Pipm.Tests.Planted;

/// <summary>Random matrices that are rich in what presolve looks for: short, empty, parallel and dependent lines.</summary>
internal static class PlantedMatrix
{
    private static readonly double[] Coefficients = [1, 1, 1, -1, -1, -1, 2, -2, 3, -3, 4, -5, 0.5, -0.25];
    private static readonly double[] Multiples = [1, -1, 2, -2, 3, 0.5];

    public static List<double[]> Create(Random random, int rows, int columns)
    {
        int longest = random.Next(2, 9);
        List<double[]> matrix = [];
        for (int i = 0; i < rows; i++)
        {
            var row = new double[columns];
            int shape = random.Next(20);
            if (shape < 4 && i > 0)
            {
                for (int source = 0; source <= shape / 2; source++)
                {
                    double multiple = Pick(random, Multiples);
                    row = [.. row.Zip(matrix[random.Next(i)], (own, other) => own + multiple * other)];
                }
            }
            else if (shape < 19)
            {
                for (int count = random.Next(longest / 3 + 1, longest + 1); count > 0; count--)
                    row[random.Next(columns)] = Pick(random, Coefficients);
            }

            matrix.Add(row);
        }

        for (int copies = random.Next(columns / 4 + 1); copies > 0; copies--)
        {
            int from = random.Next(columns), to = random.Next(columns);
            double multiple = Pick(random, Multiples);
            foreach (double[] row in matrix)
                row[to] = multiple * row[from];
        }

        return matrix;
    }

    private static double Pick(Random random, double[] choices) => choices[random.Next(choices.Length)];
}
