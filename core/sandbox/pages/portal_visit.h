#pragma once

#include "sandbox/api/params.h"
#include "sandbox/object_store.h"

namespace billhook::sandbox {

// Features of a portal configuration.
constexpr auto cancelling = "subscription_cancel";
constexpr auto changingPlan = "subscription_update";

struct PlanChange {
    Resource subscription{};
    Resource price{};
    QString quantity{};
    Form details{}; ///< As a preview has them under `subscription_details`.
    Form discounts{};
};

/// What a customer does in the portal. It changes subscriptions through the API, as Stripe's own portal does.
class PortalVisit {
public:
    PortalVisit(ObjectStore& store, const Resource& session, const Params& form)
        : m_store(store), m_session(session), m_form(form)
    {
    }

    Resource flowDetails() const;
    /// The one that the form or the flow names, or else all that are running.
    Resources chosenSubscriptions() const;
    PlanChange planChange() const;
    /// Empty if no further invoice is due.
    Resource preview(const PlanChange& change) const;

    void changePlan() const;
    void useMethod(bool works) const;
    void setCancellation(bool cancels) const;

private:
    void require(const Resource& subscription, const char* feature) const;
    void releaseSchedule(const Resource& subscription) const;

    ObjectStore& m_store;
    const Resource& m_session;
    const Params& m_form;
};

} // namespace billhook::sandbox
