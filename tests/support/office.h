#pragma once

#include "tests/support/offline_stripe.h"
#include "tests/support/scratch.h"

namespace billhook::test {

/// A workspace on a sandbox of its own, driven through the built command line. No webhook reaches it.
class Office {
public:
    explicit Office(const NewWorkspace& home = usualHome());
    explicit Office(Scratch::Stock stock, const NewWorkspace& home = usualHome());

    QString folder() const { return scratch.workspace().folder(); }
    QJsonDocument run(const QStringList& command, int status = 0) const;

    /// A customer with a good card, and its subscription, of which the workspace has been told.
    QJsonObject subscribe(const QString& appId, const QString& userId, const QString& price,
                          const QJsonObject& more = {});
    /// The open renewal, a month later, of a subscription whose card has begun to fail.
    QJsonObject failRenewal(const QJsonObject& subscription);
    void useCard(const QJsonObject& subscription, const QString& card);

    /// preview(), apply() and refusal() take the arguments that follow `fix`, without the reason.
    QJsonObject preview(const QStringList& fix) const;
    /// Previews the fix, and then applies exactly that. Returns the preview's JSON merged with the outcome's.
    QJsonObject apply(const QStringList& fix, const QString& reason = "ticket") const;
    /// The fix's standard error, if it exits with 1.
    QString refusal(const QStringList& fix) const;

    /// Rereads the object from the sandbox.
    QJsonObject fresh(const QJsonObject& object);
    QJsonObject latestInvoice(const QJsonObject& subscription);
    /// Moves the clock past the end of the period, and returns the invoice of that renewal.
    QJsonObject renew(const QJsonObject& subscription);
    QJsonObject access(const QString& appId, const QString& userId) const;
    QJsonArray audit() const { return run({"list", "audit", "--limit", "0"}).array(); }

    OfflineStripe stripe;
    Scratch scratch;
    CliProcess::Variables variables;
};

/// Each of a preview's amounts, as `charged 1500 now`, or with the day in place of `now`.
QStringList amountsIn(const QJsonObject& preview);
/// What an invoice charged, in the format of amountsIn().
QStringList chargeOf(const QJsonObject& invoice, bool isNow);

/// A preview's notes, one to a line.
QString notesIn(const QJsonObject& preview);
/// A preview's lines, as `Status: Past due > Active`.
QStringList changesIn(const QJsonObject& preview);
/// A subscription's items, as `2 price_1`.
QStringList itemsOf(const QJsonObject& subscription);

QString textAt(const QJsonObject& json, const char* key);

} // namespace billhook::test
