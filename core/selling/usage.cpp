#include "selling/usage.h"

#include "billing/sales/selling.h"
#include "crypto/digest.h"
#include "selling/buyers.h"
#include "stripe/writes.h"

namespace billhook {
namespace {

void sendUsage(StripeGateway& stripe, UsageReport report)
{
    const auto save = [&] { stripe.db().write([&] { store::updateUsage(stripe.db(), report); }); };
    // Written down first, so that a crash in mid-request counts as a try that may have worked.
    const MaybeInstant unsureBefore = report.unsureSince;
    report.unsureSince = unsureBefore.value_or(stripe.now());
    ++report.tries;
    save();
    try {
        // Its identifier, not an idempotency key, makes it count once: Stripe would replay a failure.
        stripe::Request request = stripe::createMeterEvent(report);
        request.mostTries = 1;
        stripe.call(request);
        report.state = UsageState::Sent;
    } catch (const stripe::RequestError& error) {
        if (!error.mayHaveActed)
            report.unsureSince = unsureBefore;
        if (error.status != 400 || error.code == u"rate_limit") {
            save();
            throw;
        }
        report.state = stripe::isRepeatedMeterEvent(error) ? UsageState::Sent : UsageState::Refused;
        report.note = error.message();
    }
    save();
}

} // namespace

UsageReport prepareUsage(store::Database& db, const App& app, const store::User& user,
                         const QString& meterKey, qint64 quantity, MaybeInstant at, Instant now)
{
    const QString eventName = meterEventName(app, meterKey);
    if (at && (*at < now - oldestUsage || *at > now + usageMayLeadBy))
        throw InvalidInput(Text::tr(
            "timestamp must be from 35 days ago to 5 minutes ahead, in seconds since 1970 or as ISO 8601."));
    return {"usage_" + crypto::randomBytes(16).toHex(),
            app.id,
            user.id,
            requireCustomer(db, user, now),
            eventName,
            quantity,
            at.value_or(now)};
}

void setAsideUnsafeUsage(store::Database& db, Instant now)
{
    for (UsageReport& report : store::usageIn(db, UsageState::Waiting)) {
        report.state = report.stateAt(now);
        if (report.state != UsageState::Waiting)
            db.write([&] { store::updateUsage(db, report); });
    }
}

void sendWaitingUsage(StripeGateway& stripe)
{
    // This checks whose key it is and learns a sandbox's clock, so that neither can spoil a try.
    stripe.verifyAccount();
    for (const UsageReport& report : store::usageIn(stripe.db(), UsageState::Waiting)) {
        if (!stripe.proceeds())
            return;
        if (report.stateAt(stripe.now()) == UsageState::Waiting)
            sendUsage(stripe, report);
    }
}

} // namespace billhook
