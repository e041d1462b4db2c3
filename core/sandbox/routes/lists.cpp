#include "sandbox/routes/lists.h"

#include "sandbox/api/search_query.h"

namespace billhook::sandbox {
namespace {

/// Takes from `next` until the page is full, and one more to tell whether there are more.
Resource fillPage(Call& call, const std::function<std::optional<Resource>()>& next)
{
    const qint64 limit = call.params["limit"].integer(1, 100).value_or(10);
    Resources data;
    for (std::optional<Resource> resource = next(); resource && data.size() <= limit; resource = next())
        data << *resource;
    Resources page = data.mid(0, limit);
    if (call.params["ending_before"].isGiven())
        std::ranges::reverse(page);
    return listOf(page, call.path, data.size() > limit);
}

Params cursorOf(const Call& call)
{
    call.params["starting_after"].refuseWith(call.params["ending_before"]);
    for (const char* key : {"ending_before", "page"}) {
        if (call.params[key].isGiven())
            return call.params[key];
    }
    return call.params["starting_after"];
}

/// A cursor may name an object that has been deleted since the last page.
qint64 positionOf(const Call& call, const QString& kind, const Params& cursor)
{
    if (cursor.text().isEmpty())
        return std::numeric_limits<qint64>::max();
    const Resource known = call.store.find(cursor.text());
    return (known.kind() == kind ? known : call.named(kind, cursor)).number("_n");
}

QJsonValue fieldOrDefault(const Resource& resource, const QString& key)
{
    return (resource.json().contains(key) ? resource.json() : shapeOf(resource.kind()))[key];
}

} // namespace

Route listing(const QString& path, const QString& kind, const QStringList& filters)
{
    return {"GET " + path, [kind, filters](Call& call) { return pageOf(call, kind, filters); }};
}

Route searching(const QString& path, const QString& kind)
{
    return {"GET " + path + "/search", [kind](Call& call) {
                Resource page = pageOf(call, kind, {}, {readSearchQuery(kind, call.params["query"])});
                QJsonObject result = page.set("object", "search_result").json();
                result["next_page"] =
                    page.flag("has_more") ? page.children("data").last()["id"] : QJsonValue();
                return Resource(result);
            }};
}

Resource pageOf(Call& call, const QString& kind, const QStringList& filters, QList<Filter> more,
                const QString& customerId)
{
    more << inRange(call, "created") << [](const Resource& resource) { return !resource.flag("deleted"); };
    for (const QString& key : filters) {
        if (const QString wanted = call.params[key].text(); !wanted.isEmpty())
            more <<
                [key, wanted](const Resource& resource) { return fieldOrDefault(resource, key) == wanted; };
    }
    const bool byCustomer = filters.contains("customer") && !call.params["customer"].text().isEmpty();
    const ObjectStore::Index& index = call.store.index(
        kind, byCustomer ? call.named("customer", call.params["customer"]).id() : customerId);

    const Params cursor = cursorOf(call);
    const bool forwards = cursor.name() == u"ending_before";
    const qint64 from = positionOf(call, kind, cursor);
    auto position = forwards ? index.upper_bound(from) : index.lower_bound(from);
    return fillPage(call, [&]() -> std::optional<Resource> {
        while (position != (forwards ? index.end() : index.begin())) {
            Resource resource = call.store.find(forwards ? (position++)->second : (--position)->second);
            if (std::ranges::all_of(more, [&](const Filter& test) { return test(resource); }))
                return resource;
        }
        return std::nullopt;
    });
}

Resource pageOf(Call& call, const Resources& all)
{
    const Params cursor = cursorOf(call);
    qsizetype position =
        cursor.isGiven() ? std::ranges::find(all, cursor.text(), &Resource::id) - all.begin() : -1;
    if (position == all.size())
        throw ApiError("No such object in this list: '" + cursor.text() + "'", cursor.name(),
                       "resource_missing");
    return fillPage(call, [&, step = cursor.name() == u"ending_before" ? -1 : 1] {
        position += step;
        return position >= 0 && position < all.size() ? std::optional(all[position]) : std::nullopt;
    });
}

Resource viewed(Resource page, const std::function<Resource(const Resource&)>& view)
{
    Resources data = page.children("data");
    std::ranges::transform(data, data.begin(), view);
    return page.set("data", arrayOf(data));
}

Filter inRange(const Call& call, const char* key)
{
    constexpr qint64 never = 99'999'999'999;
    const Params range = call.params[key];
    const qint64 from = std::max({range["gte"].integer().value_or(0), range["gt"].integer().value_or(-1) + 1,
                                  range.integer().value_or(0)});
    const qint64 to = std::min({range["lte"].integer().value_or(never),
                                range["lt"].integer().value_or(never) - 1, range.integer().value_or(never)});
    return [key, from, to, isGiven = range.isGiven()](const Resource& resource) {
        return !isGiven || (resource.has(key) && resource.number(key) >= from && resource.number(key) <= to);
    };
}

Filter byFlag(const Call& call, const char* key, std::optional<bool> fallback)
{
    const std::optional<bool> wanted = call.params[key].isGiven() ? call.params[key].flag() : fallback;
    return [key, wanted](const Resource& resource) {
        return !wanted || fieldOrDefault(resource, key) == *wanted;
    };
}

Filter byPresence(const Params& flag, const char* key, bool presentIf)
{
    return [key, presentIf, given = flag.flag()](const Resource& resource) {
        return !given || resource.has(key) == (*given == presentIf);
    };
}

Filter offTestClocksUnless(const Call& call, const QStringList& parents)
{
    const bool asked =
        std::ranges::any_of(parents, [&](const QString& key) { return call.params[key].isGiven(); });
    return [asked](const Resource& resource) { return asked || !resource.has("test_clock"); };
}

} // namespace billhook::sandbox
