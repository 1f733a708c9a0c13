class Orders
{
    async Task Run(Microsoft.Data.SqlClient.SqlConnection connection, Microsoft.Data.SqlClient.SqlCommand command)
    {
        command.Parameters.AddWithValue("@id", 1);
        command.ExecuteScalar();
        new Microsoft.Data.SqlClient.SqlDependency(command);
        command.ExecuteNonQuery(); //! RVC0010 strict
        await command.ExecuteReaderAsync(); //! RVC0001
        command.CreateParameter(); //! RVC0001
        connection.BeginTransaction("orders"); //! RVC0001
    }

    void Run(System.Data.SqlClient.SqlConnection connection, System.Data.SqlClient.SqlCommand command)
    {
        command.Parameters.Add("@id", System.Data.SqlDbType.Int);
        command.ExecuteReader(); //! RVC0001
        connection.BeginTransaction(); //! RVC0001
    }
}
