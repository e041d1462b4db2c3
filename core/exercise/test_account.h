#pragma once

#include "billing/apps.h"
#include "sync/stripe_gateway.h"

namespace billhook::exercise {

/// The connected account, and all that the exercise makes in it. Everything is named after the run, so that
/// it can be found and removed even if the answer to making it was lost.
class TestAccount {
public:
    /// Checks the key, and makes nothing yet.
    TestAccount(store::Database& db, Connection& connection, const Progress& progress);
    /// Cleans up, if an unexpected failure has kept cleanUp() from being called.
    ~TestAccount();
    Q_DISABLE_COPY_MOVE(TestAccount)

    const QString& runId() const { return m_runId; }
    const QString& currency() const { return m_currency; }
    QJsonObject get(const stripe::Request& request) { return m_reads.call(request).json; }
    /// The first page, which holds all that one of the exercise's customers has.
    QList<QJsonObject> list(const stripe::Request& listing);
    /// Once begun, it is not abandoned: the cleaning might look before Stripe has acted.
    QJsonObject post(const QString& path, const QJsonObject& params = {});
    /// The answer does not enter the mirror, as if its webhook had been missed.
    QJsonObject postUnheard(const stripe::Request& request) { return m_writes.call(request).json; }
    /// Waits a moment for what Stripe does after answering. Throws Cancelled.
    void pause();

    void makeCatalog();
    /// `key` is `basic`, `founder`, `yearly`, `unlisted`, `plus` or `extra`.
    QString price(const QString& key) const { return m_prices.value(key); }
    QString coupon() const { return m_runId; }
    void deleteCoupon() { deleteCoupon(coupon()); }
    /// For a coupon that a fix made, so that cleanUp() deletes it too.
    void adoptCoupon(const QString& id) { m_coupons << id; }
    /// Its plans are `basic`, `yearly`, and the limited `plus`.
    App app() const;

    /// Returns the clock, which stands at Stripe's present time.
    QJsonObject makeClock(const QString& story);
    void advanceClock(const QString& id, Instant to);

    /// removeClocks() and cleanUp() go on although the run was stopped. They return what is left behind.
    QStringList removeClocks();
    QStringList cleanUp();

private:
    void deleteCoupon(const QString& id);
    void makeProduct(const QString& key, const QString& name);
    /// `attempted` is told of `id` unless Stripe clearly refuses.
    QJsonObject make(const QString& path, const QJsonObject& params, QStringList& attempted,
                     const QString& id);
    QString statusOnceStill(StripeGateway& stripe, const QString& clockId);
    void removeClock(const QString& id);
    void archiveProduct(const QString& id);

    StripeGateway m_reads;
    StripeGateway m_writes;
    QString m_runId;
    QString m_currency;
    bool m_isSandbox = false;
    QHash<QString, QString> m_prices;
    QStringList m_products;
    QStringList m_coupons;
    QStringList m_clocks;
    QStringList m_unansweredClocks; ///< By name.
};

} // namespace billhook::exercise
