namespace Hindcast;

/// <summary>The fuzzy models cannot be fitted, because OR-Tools' native library does not load here. The message gives the cause and the cure.</summary>
public sealed class SolverMissingException(string message, Exception? innerException = null) : HindcastException(message, innerException);
