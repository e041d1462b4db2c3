#pragma once

#include "billing/objects.h"
#include "exercise/test_account.h"

namespace billhook::exercise {

/// A customer on a test clock of its own. Stripe allows a clock three customers with three subscriptions
/// each, and moves it at most two of their shortest intervals at a time.
class TestCustomer {
public:
    enum class Card { Pays, IsDeclined, IsDisputed };

    TestCustomer(TestAccount& account, const QString& story);

    TestAccount& account() const { return m_account; }
    const QString& id() const { return m_id; }
    const QString& userId() const { return m_userId; }
    Instant now() const { return m_now; }
    /// Another customer of the same user, on the same clock. Returns its id.
    QString addTwin();

    void useCard(Card card);
    /// `prices` are keys of TestAccount::price(). The billing is flexible unless `more` says otherwise.
    /// Returns the subscription's id.
    QString subscribe(const QStringList& prices, const QJsonObject& more = {});
    Subscription subscription(const QString& id) const;

    void advanceTo(Instant to);
    void advanceBy(std::chrono::days days) { advanceTo(m_now + days); }
    /// Moves past the hour for which an invoice of that time is a draft, and sees that it was attempted.
    void advancePastInvoice(Instant at);

private:
    void collect(QJsonObject invoice);

    TestAccount& m_account;
    QString m_userId;
    QString m_clockId;
    Instant m_now;
    QString m_id;
};

} // namespace billhook::exercise
