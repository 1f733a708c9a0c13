using System.Data;
using Dapper;

class Orders(IDbConnection db, DynamicParameters parameters)
{
    async Task Run(Dictionary<int, string> names, SqlMapper.GridReader results)
    {
        db.Execute("DELETE FROM Orders"); //! RVC0010 strict
        await db.ExecuteAsync("DELETE FROM Orders"); //! RVC0010 strict
        db.ExecuteScalar<int>("SELECT Archive()");
        db.Query("Archive", parameters, commandType: CommandType.StoredProcedure);
        db.Query<int, string, string>("SELECT Id, Name FROM Orders", (id, name) => names[id] = name);
        await db.QueryAsync("SELECT Id, Name FROM Orders", [typeof(int), typeof(string)], row => names[(int)row[0]] = (string)row[1]);
        results.Read<int>();
        db.Query<int>("SELECT Id FROM Orders"); //! RVC0001
        await db.QuerySingleAsync<int>("SELECT 1"); //! RVC0001
        db.QueryMultiple("SELECT 1; SELECT 2"); //! RVC0001
        parameters.Get<int>("Id"); //! RVC0001
    }

    void Forget() => db.ExecuteAsync("DELETE FROM Orders"); //! RVC0002
}
