#pragma once

#include "sandbox/population/simulation.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {

/// What one made-up customer does, and what the business does about them. The plans that it makes hold copies
/// of it.
class CustomerLife {
public:
    /// `naming` is the metadata that says whose purchase it is.
    CustomerLife(Simulation& simulation, const Resource& customer, Form naming);

    /// Through Checkout, as apps do. `upgrade` is a price that they may move to, or empty.
    void subscribe(ObjectStore& store, const Form& order, const QString& upgrade) const;
    /// On terms of 30 days.
    void subscribeByInvoice(ObjectStore& store, const QString& priceId) const;
    void maybeBuyPages() const;

private:
    /// Returns the completed session.
    Resource buy(ObjectStore& store, Form order) const;
    Resource lastWith(const ObjectStore& store, const QString& kind, const char* status) const;
    void failCard(ObjectStore& store, const QString& subscriptionId) const;
    void dispute(ObjectStore& store, const QString& subscriptionId) const;
    void credit(ObjectStore& store) const;
    void writeOff(ObjectStore& store) const;
    void payInvoices(ObjectStore& store, const QString& subscriptionId) const;

    Simulation* m_simulation;
    QString m_id;
    QString m_country;
    Form m_naming;
};

} // namespace billhook::sandbox
