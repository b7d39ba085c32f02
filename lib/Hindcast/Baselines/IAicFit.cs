namespace Hindcast.Baselines;

/// <summary>A fit that an <see cref="OrderSearch"/> can rank.</summary>
public interface IAicFit : IFittedForecaster, ISummarised
{
    /// <summary>
    /// The papers' information criterion, ln σ̂² + 2(p + q)/T. Lower is better, among models of one family.
    /// In an <see cref="OrderSearch"/>, σ̂² is measured on the days that all orders share.
    /// </summary>
    double Aic { get; }
}
