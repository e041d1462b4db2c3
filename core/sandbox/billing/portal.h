#pragma once

#include "sandbox/object_store.h"

// What a customer may do in the portal.
namespace billhook::sandbox {

constexpr auto portalConfigurationKind = "billing_portal.configuration";

/// The one that a Stripe account saves in its Dashboard. Here it allows everything, with any price.
Resource defaultPortalConfiguration(ObjectStore& store);
/// One of the `features` of a portal session's configuration, such as `subscription_cancel`.
Resource portalFeature(ObjectStore& store, const Resource& session, const char* name);
/// The prices that the subscription's plan may change to, its own among them.
Resources portalPrices(ObjectStore& store, const Resource& session, const Resource& subscription);
/// Why the customer may not use the feature on this subscription. Empty if they may.
QString obstacleInPortal(ObjectStore& store, const Resource& session, const Resource& subscription,
                         const char* feature);

} // namespace billhook::sandbox
