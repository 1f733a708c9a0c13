using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

class Settings(JObject json, JArray items, JTokenReader reader, JsonSerializer serializer)
{
    async Task Run(string text)
    {
        json.Remove("secret");
        items.Remove(json);
        reader.Read();
        await reader.ReadAsync();
        reader.ReadAsString();
        serializer.Deserialize(reader);
        JToken.Load(reader);
        json.TryGetValue("name", out var name); //! RVC0010 strict
        JsonConvert.DeserializeAnonymousType(text, this); //! RVC0001
        JsonConvert.DeserializeObject<Settings>(text); //! RVC0001
        JsonConvert.SerializeObject(this); //! RVC0001
        text = JsonConvert.SerializeObject(File.ReadAllTextAsync(text)); //! RVC0007
        json.ToObject<Settings>(); //! RVC0001
        json.DeepClone(); //! RVC0001
        json.SelectToken("name"); //! RVC0001
    }

    static bool IsJson(string text)
    {
        try
        {
            JToken.Parse(text);
            return true;
        }
        catch (JsonReaderException)
        {
            return false;
        }
    }
}
