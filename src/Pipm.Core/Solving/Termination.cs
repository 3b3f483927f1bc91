using Pipm.InteriorPoint;
using Pipm.Model;

namespace Pipm.Solving;

/// <summary>Tells when an iterate is worth finishing and checking, and as what.</summary>
internal sealed class Termination(double tolerance)
{
    /// <summary>A certificate or ray is first tried at this error, since its finish removes most of it, and again at each tenth.</summary>
    private const double FirstProofError = 1e-5, ProofErrorFall = 0.1;

    /// <summary>The form's residuals include slacks that the user never sees, so the verifier is asked this many tolerances early.</summary>
    private const double ResidualAllowance = 1000;

    private double _certificateDue = FirstProofError, _rayDue = FirstProofError;

    public IEnumerable<SolutionKind> Candidates(Measures measures)
    {
        if (!double.IsFinite(measures.Error))
            yield break;
        if (measures.Gap <= tolerance && measures.Error <= ResidualAllowance * tolerance)
            yield return SolutionKind.Point;
        if (measures.CertificateError <= _certificateDue)
        {
            _certificateDue = measures.CertificateError * ProofErrorFall;
            yield return SolutionKind.Certificate;
        }

        if (measures.RayError <= _rayDue)
        {
            _rayDue = measures.RayError * ProofErrorFall;
            yield return SolutionKind.Ray;
        }
    }
}
