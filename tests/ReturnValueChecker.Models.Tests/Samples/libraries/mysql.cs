class Orders
{
    async Task Run(MySqlConnector.MySqlConnection connection, MySqlConnector.MySqlCommand command)
    {
        command.Parameters.AddWithValue("@id", 1);
        await command.ExecuteScalarAsync();
        connection.Ping(); //! RVC0010 strict
        await command.ExecuteReaderAsync(); //! RVC0001
        await connection.BeginTransactionAsync(); //! RVC0001
    }

    void Run(MySql.Data.MySqlClient.MySqlConnection connection, MySql.Data.MySqlClient.MySqlCommand command)
    {
        command.Parameters.AddWithValue("@id", 1);
        command.ExecuteReader(); //! RVC0001
        command.CreateParameter(); //! RVC0001
        connection.BeginTransaction(); //! RVC0001
    }
}
