#include "sandbox/routes/routes.h"

#include <QScopeGuard>

namespace billhook::sandbox {
namespace {

using Handlers = QHash<QString, std::function<Resource(Call&)>>;

const Handlers& handlers()
{
    static const Handlers all = [] {
        Handlers byPattern;
        for (const auto routes :
             {accountRoutes,    clockRoutes,    faultRoutes,        scenarioRoutes,     webhookRoutes,
              couponRoutes,     priceRoutes,    productRoutes,      taxRoutes,          checkoutRoutes,
              creditNoteRoutes, customerRoutes, invoiceItemRoutes,  invoiceRoutes,      meterRoutes,
              portalRoutes,     previewRoutes,  scheduleRoutes,     subscriptionRoutes, balanceRoutes,
              chargeRoutes,     intentRoutes,   paymentMethodRoutes}) {
            for (const Route& route : routes())
                byPattern.insert(route.pattern, route.handle);
        }
        return byPattern;
    }();
    return all;
}

/// The patterns that begin as the request does, such as `GET /v1/customers`, with the fewest ids first.
QList<QStringList> patternsLike(const QString& request)
{
    const auto beginningOf = [](const QString& text) { return text.section('/', 0, 2); };
    static const auto byBeginning = [&] {
        QStringList patterns = stripeRoutes() + handlers().keys();
        std::ranges::sort(patterns, {},
                          [](const QString& pattern) { return std::pair(pattern.count('{'), pattern); });
        QHash<QString, QList<QStringList>> split;
        for (const QString& pattern : std::as_const(patterns))
            split[beginningOf(pattern)] << pattern.split('/');
        return split;
    }();
    return byBeginning.value(beginningOf(request));
}

} // namespace

Resource Call::customersOwn(const QString& kind) const
{
    Resource own = store.get(kind, innerId);
    if (own.customerId() != subject("customer").id())
        throw ApiError(QString("No such %1: '%2'").arg(kind, innerId), "id", "resource_missing", 404);
    return own;
}

QString matchRoute(const QString& method, Call& call)
{
    const QString request = method + ' ' + call.path;
    const QStringList given = request.split('/');
    for (const QStringList& pattern : patternsLike(request)) {
        QStringList ids;
        const auto fits = [&](const QString& wanted, const QString& segment) {
            if (wanted != u"{id}")
                return wanted == segment;
            ids << segment;
            return !segment.isEmpty();
        };
        if (std::ranges::equal(pattern, given, fits)) {
            call.id = ids.value(0);
            call.innerId = ids.value(1);
            return pattern.join('/');
        }
    }
    throw ApiError("Unrecognized request URL (" + method + ": " + call.path.left(200) + ").", {}, {}, 404);
}

bool isSupported(const QString& pattern)
{
    return handlers().contains(pattern);
}

Resource dispatch(const QString& pattern, Call& call)
{
    const auto handler = handlers().constFind(pattern);
    if (handler == handlers().cend())
        throw ApiError::unsupported("The route " + QString(pattern).replace(' ', ": "), {}, 404);
    return (*handler)(call);
}

Resource callRoute(ObjectStore& store, const QString& request, const Form& form)
{
    auto undo = qScopeGuard([&store, before = store.mark()] { store.rollBack(before); });
    Call call{store, Params(form), request.section(' ', 1)};
    const QString pattern = matchRoute(request.section(' ', 0, 0), call);
    Resource answer = dispatch(pattern, call);
    refuseUnread(pattern, call.params);
    if (!call.isDryRun)
        undo.dismiss();
    return answer;
}

Route retrieving(const QString& path, const QString& kind)
{
    return {"GET " + path + "/{id}", [kind](Call& call) { return call.subject(kind); }};
}

Route updating(const QString& path, const QString& kind, const QString& eventType)
{
    return {"POST " + path + "/{id}", [kind, eventType](Call& call) {
                const Resource changed = withKept(call, call.subject(kind));
                return eventType.isEmpty() ? call.store.put(changed) : call.store.update(changed, eventType);
            }};
}

Resource withKept(const Call& call, Resource resource)
{
    keepParams(call.params, resource);
    return resource;
}

void requireStatus(const Resource& resource, std::initializer_list<const char*> statuses,
                   const QString& action, const QString& code)
{
    if (!resource.is(statuses))
        throw ApiError(QString("You cannot %1 %2, because its status is %3.")
                           .arg(action, resource.id(), resource.text("status")),
                       {}, code);
}

} // namespace billhook::sandbox
