#pragma once

#include "billing/account.h"
#include "billing/objects.h"
#include "stripe/request.h"

// The requests that read an account. Each asks for what Stripe would otherwise leave out.
namespace billhook::stripe {

constexpr auto delayedPaymentFailed = "checkout.session.async_payment_failed";

Request accountRequest();
Account accountIn(const Reply& reply);

/// The list requests that, with listingsUnder(), cover every mirrored object. Parents come first.
QList<Request> wholeAccount(Mode mode);
/// The extra list requests for a test clock or its customer. Stripe lists such objects only by parent.
QList<Request> listingsUnder(const QJsonObject& object);
/// The first page of each list of one kind: all of it, or only what has that parent.
QList<Request> listingsOf(Kind kind, const QString& parentKey = {}, const QJsonValue& parentId = {});
/// What to read when a workspace begins to mirror this kind.
QList<Request> listingsForNewKind(Kind kind);
Request subscriptionsOf(const QString& customerId);
Request taxIdsOf(const QString& customerId);
/// The list requests for the customer's other objects.
QList<Request> customerListings(const QString& customerId);
/// A list of the one price that has the key, or an empty list.
Request pricesWithLookupKey(const QString& key);
Request schedulesOf(const QString& customerId);
Request checkoutsOf(const QString& customerId, const QString& status);
Request eventsSince(Instant from);
Request failedDelayedPaymentsSince(Instant from);
/// Empty for a kind that cannot be read by its id.
std::optional<Request> objectRequest(Kind kind, const QString& id);

/// Guesses the kind from the prefix of an id that someone typed.
std::optional<Kind> kindByPrefix(const QString& id);

/// The objects of a list, or the one object that was asked for.
QList<QJsonObject> objectsIn(const Reply& reply);
/// Empty after the last page.
std::optional<Request> nextPage(Request request, const Reply& reply);
/// The object, with all remaining pages of its items or lines fetched through `call`.
QJsonObject readToTheEnd(QJsonObject object, const std::function<Reply(const Request&)>& call);
/// The customer's tax ids, if it was listed with them. They are taken out, since no event has them.
QList<QJsonObject> takeTaxIds(QJsonObject& customer);
/// For a key that may read customers, and not their tax ids. Empty if the request asks for none.
std::optional<Request> withoutTaxIds(Request listing);
/// Whether the request reads only what support can do without. See KindInfo::isOptional.
bool isOptional(const Request& listing);
/// Discounts have no list of their own, and come only inside what they apply to.
QList<QJsonObject> discountsIn(const QJsonObject& object);

} // namespace billhook::stripe
