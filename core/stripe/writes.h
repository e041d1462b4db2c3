#pragma once

#include "billing/sales/order.h"
#include "billing/usage_report.h"
#include "stripe/request.h"

// The requests that change an account.
namespace billhook::stripe {

/// One user of one app, as metadata names them.
struct Payer {
    QString appId{};
    QString userId{};
    QString customerId{};
    QString userKey = "user_id"; ///< The metadata key by which the app knows its users.
};

Request createCustomer(const Payer& payer, const QString& email);
Request changeEmail(const QString& customerId, const QString& email);
Request createCheckout(const Payer& payer, const Order& order, MaybeInstant expiresAt);
/// The checkout, with what the app asks for of automatic tax and tax ids.
Request withTaxOptions(Request checkout, const App& app);
Request expireCheckout(const QString& sessionId);
Request createPortalSession(const QString& customerId, const QString& returnUrl,
                            const QString& configuration);
Request createMeterEvent(const UsageReport& report);

/// Stripe gives this refusal no code.
bool isRepeatedMeterEvent(const RequestError& error);

} // namespace billhook::stripe
