"""MSBuild: solutions and C# projects, evaluated as far as that needs no task to run."""
