#pragma once

#include "sandbox/api/reference.h"
#include "sandbox/api/render.h"

namespace billhook::sandbox {

/// One request, as a route sees it.
struct Call {
    ObjectStore& store;
    Params params;
    QString path{};
    QString id{};      ///< The value of the first `{id}` in the path.
    QString innerId{}; ///< The value of the second.
    ApiVersion version{};
    /// A route sets it to have its changes undone once its answer is written, as a preview does.
    bool isDryRun = false;

    Resource subject(const QString& kind) const { return store.get(kind, id); }
    /// The object that a required parameter names.
    Resource named(const QString& kind, const Params& param) const
    {
        return store.get(kind, param.required(), param.name());
    }
    /// The second object in a path such as `/customers/{id}/tax_ids/{id}`.
    Resource customersOwn(const QString& kind) const;
};

struct Route {
    QString pattern{}; ///< `POST /v1/customers/{id}`
    std::function<Resource(Call&)> handle{};
};

using Routes = QList<Route>;

/// Returns the pattern of the route, Stripe's or the sandbox's own, that has the call's path, and gives the
/// call its ids. Throws if there is none.
QString matchRoute(const QString& method, Call& call);
bool isSupported(const QString& pattern);
/// Throws if the sandbox does not support the route.
Resource dispatch(const QString& pattern, Call& call);
/// Calls the API from inside, as a hosted page does. `request` is such as `POST /v1/customers`.
/// An error undoes all that the call did.
Resource callRoute(ObjectStore& store, const QString& request, const Form& form = {});

Routes accountRoutes();
Routes clockRoutes();
Routes faultRoutes();
Routes scenarioRoutes();
Routes webhookRoutes();

Routes couponRoutes();
Routes priceRoutes();
Routes productRoutes();
Routes taxRoutes();

Routes checkoutRoutes();
Routes creditNoteRoutes();
Routes customerRoutes();
Routes invoiceItemRoutes();
Routes invoiceRoutes();
Routes meterRoutes();
Routes portalRoutes();
Routes previewRoutes();
Routes scheduleRoutes();
Routes subscriptionRoutes();

Routes balanceRoutes();
Routes chargeRoutes();
Routes intentRoutes();
Routes paymentMethodRoutes();

Route retrieving(const QString& path, const QString& kind);
/// An update of nothing but metadata and other harmless parameters. With no event type it emits none.
Route updating(const QString& path, const QString& kind, const QString& eventType = {});
/// Returns the resource with the call's metadata and other harmless parameters.
Resource withKept(const Call& call, Resource resource);
/// Unless the resource has one of `statuses`, throws an error that says `action` could not be done.
void requireStatus(const Resource& resource, std::initializer_list<const char*> statuses,
                   const QString& action, const QString& code = {});

} // namespace billhook::sandbox
