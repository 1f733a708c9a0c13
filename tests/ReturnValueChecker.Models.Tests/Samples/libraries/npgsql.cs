using Npgsql;

class Orders(NpgsqlConnection connection, NpgsqlCommand command, NpgsqlBinaryImporter import)
{
    async Task Run()
    {
        command.Parameters.AddWithValue("id", 1);
        command.ExecuteScalar();
        await import.CompleteAsync();
        await command.ExecuteNonQueryAsync(); //! RVC0010 strict
        command.Parameters.AddWithValue("total", command.ExecuteScalarAsync()); //! RVC0007
        await command.ExecuteReaderAsync(); //! RVC0001
        command.CreateParameter(); //! RVC0001
        connection.BeginTransaction(); //! RVC0001
        connection.BeginBinaryImport("COPY orders FROM STDIN (FORMAT BINARY)"); //! RVC0001
    }

#if NEWEST
    async Task Connect(NpgsqlDataSourceBuilder builder, NpgsqlDataSource source)
    {
        builder.EnableDynamicJson();
        builder.Build(); //! RVC0001
        source.CreateCommand("DELETE FROM orders"); //! RVC0001
        await source.OpenConnectionAsync(); //! RVC0001
    }
#endif
}
