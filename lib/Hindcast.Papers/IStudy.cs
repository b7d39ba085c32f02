namespace Hindcast.Papers;

/// <summary>A reproduction of one paper, or of twin papers, at some settings on some data.</summary>
public interface IStudy
{
    /// <summary>A ledger for each paper, computed on first use.</summary>
    IReadOnlyList<Ledger> Ledgers { get; }
}
