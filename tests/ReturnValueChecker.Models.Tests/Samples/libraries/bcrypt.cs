using static BCrypt.Net.BCrypt;

class Accounts
{
    void Run(string password, string hash)
    {
        InterrogateHash(hash);
        Verify(password, hash); //! RVC0001
        HashPassword(password); //! RVC0001
    }
}
