using Oracle.ManagedDataAccess.Client;

class Orders(OracleConnection connection, OracleCommand command)
{
    void Run()
    {
        command.Parameters.Add("id", 1);
        command.ExecuteNonQuery(); //! RVC0010 strict
        command.ExecuteReader(); //! RVC0001
        command.CreateParameter(); //! RVC0001
        connection.BeginTransaction(); //! RVC0001
    }
}
