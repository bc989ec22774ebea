"""The recipe that makes the shipped models and the sample pages."""
