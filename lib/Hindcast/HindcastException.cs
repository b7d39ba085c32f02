namespace Hindcast;

/// <summary>Bad input: a setting, file or series that cannot be used. The message names the cause and is fit to show to a user.</summary>
public class HindcastException(string message, Exception? innerException = null) : Exception(message, innerException);
