using Semver;

class Releases
{
    SemVersion Next(SemVersion version, SemVersionRange range)
    {
        version.WithPatch(version.Patch + 1); //! RVC0001
        range.Contains(version); //! RVC0001
        return version.WithoutPrerelease();
    }
}
