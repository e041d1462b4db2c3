#include "sandbox/routes/routes.h"

#include <QRegularExpression>

namespace billhook::sandbox {
namespace {

bool fits(const QStringList& pattern, const QStringList& request, QString& id)
{
    return std::ranges::equal(pattern, request, [&](const QString& wanted, const QString& given) {
        if (wanted == u"{id}")
            id = given;
        return wanted == given || (wanted == u"{id}" && !given.isEmpty());
    });
}

Filter byCreated(const Params& created)
{
    constexpr qint64 never = 99'999'999'999;
    const qint64 from = std::max({created["gte"].integer().value_or(0),
                                  created["gt"].integer().value_or(-1) + 1, created.integer().value_or(0)});
    const qint64 to =
        std::min({created["lte"].integer().value_or(never), created["lt"].integer().value_or(never) - 1,
                  created.integer().value_or(never)});
    return [from, to](const Resource& resource) {
        return resource.number("created") >= from && resource.number("created") <= to;
    };
}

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
    if (call.params["starting_after"].isGiven() && call.params["ending_before"].isGiven())
        call.params["ending_before"].refuse("cannot be used together with starting_after");
    return call.params[call.params["ending_before"].isGiven() ? "ending_before" : "starting_after"];
}

} // namespace

Resource dispatch(const QString& method, Call& call)
{
    static const auto table = [] {
        QList<std::pair<QStringList, Route>> split;
        for (const Route& route : accountRoutes() + catalogRoutes() + checkoutRoutes() + customerRoutes()
                                      + invoiceRoutes() + meterRoutes() + refundRoutes() + scenarioRoutes()
                                      + scheduleRoutes() + subscriptionRoutes())
            split.emplace_back(route.pattern.split('/'), route);
        return split;
    }();
    const QStringList request = QString(method + ' ' + call.path).split('/');
    for (const auto& [pattern, route] : table) {
        if (fits(pattern, request, call.id))
            return route.handle(call);
    }
    throw ApiError("Unrecognized request URL (" + method + ": " + call.path
                       + "). Stripe has no such route, or the sandbox does not support it.",
                   {}, {}, 404);
}

Route retrieving(const QString& path, const QString& kind)
{
    return {"GET " + path + "/{id}", [kind](Call& call) { return call.subject(kind); }};
}

Route listing(const QString& path, const QString& kind, const QStringList& filters)
{
    return {"GET " + path, [kind, filters](Call& call) { return pageOf(call, kind, filters); }};
}

Resource pageOf(Call& call, const QString& kind, const QStringList& filters, const Filter& keep,
                const QString& customerId)
{
    QList<Filter> tests{byCreated(call.params["created"]),
                        [](const Resource& resource) { return !resource.flag("deleted"); }};
    if (keep)
        tests << keep;
    for (const QString& key : filters) {
        if (call.params[key].isGiven())
            tests << [key, wanted = call.params[key].text()](const Resource& resource) {
                return resource.json()[key] == wanted;
            };
    }
    const bool byCustomer = filters.contains("customer") && call.params["customer"].isGiven();
    const ObjectStore::Index& index = call.store.index(
        kind, byCustomer ? call.named("customer", call.params["customer"]).id() : customerId);

    const Params cursor = cursorOf(call);
    const bool forwards = cursor.name() == u"ending_before";
    const qint64 from =
        cursor.isGiven() ? call.named(kind, cursor).number("_n") : std::numeric_limits<qint64>::max();
    auto position = forwards ? index.upper_bound(from) : index.lower_bound(from);
    return fillPage(call, [&]() -> std::optional<Resource> {
        while (position != (forwards ? index.end() : index.begin())) {
            Resource resource = call.store.find(forwards ? (position++)->second : (--position)->second);
            if (std::ranges::all_of(tests, [&](const Filter& test) { return test(resource); }))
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

Filter offTestClocksUnless(const Call& call, const QStringList& parents)
{
    const bool asked =
        std::ranges::any_of(parents, [&](const QString& key) { return call.params[key].isGiven(); });
    return [asked](const Resource& resource) { return asked || !resource.has("test_clock"); };
}

QString currencyOf(const Params& param)
{
    static const QRegularExpression code(R"(\A[a-z]{3}\z)");
    QString currency = param.required().toLower();
    if (!currency.contains(code))
        param.refuse("must be a three-letter currency code");
    return currency;
}

void requireStatus(const Resource& resource, std::initializer_list<const char*> statuses,
                   const QString& action)
{
    if (!resource.is(statuses))
        throw ApiError(QString("You cannot %1 %2, because its status is %3.")
                           .arg(action, resource.id(), resource.text("status")));
}

} // namespace billhook::sandbox
