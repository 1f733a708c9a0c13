using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;
using MathNet.Numerics.LinearAlgebra.Double.Solvers;
using MathNet.Numerics.LinearAlgebra.Solvers;

class Weights(DenseMatrix matrix, Vector<double> vector)
{
    void Run(Iterator<double> limits)
    {
        matrix.Multiply(2, matrix);
        vector.MapInplace(Math.Abs);
        matrix.TrySolveIterative(vector, vector, new BiCgStab(), limits); //! RVC0010 strict
        matrix.Multiply(2); //! RVC0001
        matrix.InsertRow(0, vector); //! RVC0001
        matrix.Transpose(); //! RVC0001
        vector.Normalize(2); //! RVC0001
    }
}
