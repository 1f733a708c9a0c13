class Orders
{
#if NEWEST
    async Task Run(Microsoft.Data.Sqlite.SqliteConnection connection, Microsoft.Data.Sqlite.SqliteCommand command)
    {
        command.Parameters.AddWithValue("$id", 1);
        command.ExecuteScalar();
        await command.ExecuteReaderAsync(); //! RVC0001
        command.CreateParameter(); //! RVC0001
        connection.BeginTransaction(deferred: true); //! RVC0001
    }
#endif

    void Run(System.Data.SQLite.SQLiteConnection connection, System.Data.SQLite.SQLiteCommand command)
    {
        connection.OpenAndReturn();
        command.Parameters.AddWithValue("$id", 1);
        command.ExecuteNonQuery(); //! RVC0010 strict
        command.ExecuteReader(); //! RVC0001
        connection.BeginTransaction(); //! RVC0001
    }
}
