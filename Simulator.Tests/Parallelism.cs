// Each test has a virtual board of its own.
[assembly: Parallelize(Scope = ExecutionScope.MethodLevel)]
