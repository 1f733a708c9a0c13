using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

static class Accounts
{
    static AuthenticationBuilder AddApiKey(this AuthenticationBuilder builder) => builder;
    static AuthorizationPolicyBuilder RequireStaff(this AuthorizationPolicyBuilder policy) => policy.RequireRole("Staff");
    static Task<IdentityResult> Invite(IdentityUser user) => Task.FromResult(IdentityResult.Success);

    static void Configure(IServiceCollection services)
    {
        services.AddAuthentication().AddCookie().AddApiKey();
        services.AddAuthorization(options => options.AddPolicy("Staff", policy => policy.RequireStaff()));
        services.AddAuthorization(options => options.AddPolicy("User", policy => policy.RequireAuthenticatedUser().Build()));
        services.AddIdentity<IdentityUser, IdentityRole>().AddDefaultTokenProviders();
        services.AddDataProtection().SetApplicationName("Shop");
    }

    static async Task Register(UserManager<IdentityUser> users, RoleManager<IdentityRole> roles, SignInManager<IdentityUser> sessions, IdentityUser user)
    {
        await sessions.SignInAsync(user, isPersistent: false);
        await users.CreateAsync(user, "secret"); //! RVC0001
        await users.CheckPasswordAsync(user, "secret"); //! RVC0001
        await users.FindByEmailAsync(user.Email); //! RVC0001
        await roles.CreateAsync(new IdentityRole("Staff")); //! RVC0001
        await sessions.PasswordSignInAsync(user, "secret", false, true); //! RVC0001
        await Invite(user); //! RVC0001
        users.PasswordHasher.HashPassword(user, "secret"); //! RVC0001
        users.PasswordHasher.VerifyHashedPassword(user, user.PasswordHash, "secret"); //! RVC0001
    }

    static async Task Guard(HttpContext context, IAuthorizationService authorization, ClaimsPrincipal user, IDataProtector protector, string text)
    {
        await context.SignOutAsync();
        await authorization.AuthorizeAsync(user, "Staff"); //! RVC0001
        var allowed = await authorization.AuthorizeAsync(user, File.ReadAllTextAsync(text), "Owner"); //! RVC0007
        context.Items["allowed"] = allowed.Succeeded;
        await context.AuthenticateAsync(); //! RVC0001
        AuthenticateResult.Fail("No key"); //! RVC0001
        protector.Protect(text); //! RVC0001
        protector.CreateProtector("Orders"); //! RVC0001
    }
}
