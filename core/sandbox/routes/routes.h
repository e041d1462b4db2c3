#pragma once

#include "sandbox/params.h"
#include "sandbox/render.h"

namespace billhook::sandbox {

/// One request, as a route sees it.
struct Call {
    ObjectStore& store;
    Params params;
    QString path{};
    QString id{}; ///< The value of `{id}` in the path.
    QString baseUrl{};

    Resource subject(const QString& kind) const { return store.get(kind, id); }
    /// The object that a required parameter names.
    Resource named(const QString& kind, const Params& param) const
    {
        return store.get(kind, param.required(), param.name());
    }
};

struct Route {
    QString pattern{}; ///< `POST /v1/customers/{id}`
    std::function<Resource(Call&)> handle{};
};

using Routes = QList<Route>;
using Filter = std::function<bool(const Resource&)>;

/// Runs the matching route. An unknown route is an error that names it.
Resource dispatch(const QString& method, Call& call);

Routes accountRoutes();
Routes catalogRoutes();
Routes checkoutRoutes();
Routes customerRoutes();
Routes invoiceRoutes();
Routes meterRoutes();
Routes refundRoutes();
Routes scenarioRoutes();
Routes scheduleRoutes();
Routes subscriptionRoutes();

Route retrieving(const QString& path, const QString& kind);
/// A list route that supports only `created`, paging, and `filters`, which match fields of the same name.
Route listing(const QString& path, const QString& kind, const QStringList& filters = {});
/// One page, newest first.
Resource pageOf(Call& call, const QString& kind, const QStringList& filters, const Filter& keep = {},
                const QString& customerId = {});
/// One page of a list that is part of another object, in its own order.
Resource pageOf(Call& call, const Resources& all);
/// Stripe's lists leave out what is on a test clock, unless one of these parameters asks for it.
Filter offTestClocksUnless(const Call& call, const QStringList& parents);

QString currencyOf(const Params& param);
/// Unless the resource has one of `statuses`, throws an error that says `action` could not be done.
void requireStatus(const Resource& resource, std::initializer_list<const char*> statuses,
                   const QString& action);

} // namespace billhook::sandbox
