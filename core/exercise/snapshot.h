#pragma once

#include "billing/catalog.h"
#include "exercise/report.h"
#include "exercise/test_customer.h"

namespace billhook::exercise {

/// What Stripe has about one customer at one moment. It is read from the API, and never from the mirror.
class Snapshot {
public:
    explicit Snapshot(const TestCustomer& customer);

    /// The money that moved since `before`, beside the amounts that a preview gave for now. Money that no
    /// preview announced differs too.
    Comparisons compareMoney(const Snapshot& before, const QList<Amount>& previewed) const;
    /// The subscription's invoices since `before`, beside an amount that a preview gave for a later date.
    Comparison compareLaterBill(const Snapshot& before, const QString& subscriptionId,
                                const Amount& previewed) const;
    /// What a preview's line of that name should read now, about that object.
    QString lineText(const QString& what, const QString& objectId, const Catalog& catalog) const;

private:
    qint64 moved(Amount::Way way, const Snapshot& before) const;
    qint64 sumOfCharges(const char* field) const;
    QHash<QString, QString> subscriptionLines(const QJsonObject& json, const Catalog& catalog) const;
    QHash<QString, QString> customerLines() const;
    QString moneyOf(qint64 minor) const { return moneyText({minor, m_account->currency()}); }

    TestAccount* m_account;
    QJsonObject m_customer;
    qint64 m_balance;
    QHash<QString, QJsonObject> m_subscriptions;
    QHash<QString, QJsonObject> m_invoices;
    QHash<QString, QJsonObject> m_charges;
};

} // namespace billhook::exercise
