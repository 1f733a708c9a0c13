using System.IdentityModel.Tokens.Jwt;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

class Tokens(JwtSecurityTokenHandler throwing, JsonWebTokenHandler returning, TokenValidationParameters rules)
{
    async Task Run(string token, SymmetricSignatureProvider signer, byte[] bytes)
    {
        throwing.ValidateToken(token, rules, out var validated);
        await throwing.ValidateTokenAsync(token, rules); //! RVC0001
        returning.ValidateToken(token, rules); //! RVC0001
        throwing.CanReadToken(token); //! RVC0001
        signer.Verify(bytes, bytes); //! RVC0001
    }
}
