using BenchmarkDotNet.Running;
using PopEco.Benchmarks;

BenchmarkSwitcher.FromAssembly(typeof(Kernels).Assembly).Run(args);
