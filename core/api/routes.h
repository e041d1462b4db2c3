#pragma once

#include "api/call.h"
#include "selling/checkout.h"
#include "selling/storefront.h"

namespace billhook::api {

struct Route {
    enum class Callers {
        Anyone,
        Users,    ///< A user by token, or the app's server.
        Browsers, ///< Like Users, and the token may be in a cookie.
        AppServer,
        Administrators, ///< Or an app's server, which sees its app alone.
    };

    /// The threads that a route runs on, so that slow work never holds up quick work.
    enum class Lane {
        Public,
        Mirror,  ///< Only reads, from one snapshot.
        Store,   ///< Does not wait for Stripe. Its writes are stored together with the idempotency key.
        Waiting, ///< Waits for Stripe.
    };

    enum class Behavior {
        None,
        RedirectsForms, ///< An HTML form gets a 303 to the answer's `url`.
        AnswersASecret, ///< The answer is never stored. A repeat runs again, as of the first try's time.
    };

    QByteArray method;
    QString path; ///< It may hold `{app}`.
    Callers callers;
    Lane lane;
    Answer (*handle)(Call&);
    Behavior behavior = Behavior::None;
};

QList<Route> publicRoutes();
QList<Route> platformRoutes();
QList<Route> buyerRoutes();
QList<Route> compatibilityRoutes();
QList<Route> adminRoutes();

// What the platform's and the compatibility routes share.
StartedCheckout checkOut(Call& call, const OrderRequest& request);
QString portalLink(Call& call, const QString& returnUrl = {});
AccessReport accessFor(Call& call);

/// The keys that every price in an answer has.
QJsonObject priceJson(const Price& price);

/// A storefront from a cache that any write to the workspace clears.
struct CachedStorefront : Storefront {
    Instant updatedAt{};
};
const CachedStorefront& cachedStorefrontFor(Call& call);

} // namespace billhook::api
