using NetTopologySuite.Geometries;

class Areas(Polygon area, LineString route, Envelope bounds)
{
    void Run()
    {
        area.Normalize();
        bounds.ExpandBy(1);
        area.Buffer(0); //! RVC0001
        area.Union(route); //! RVC0001
        route.Reverse(); //! RVC0001
        bounds.ExpandedBy(bounds); //! RVC0001
    }
}
