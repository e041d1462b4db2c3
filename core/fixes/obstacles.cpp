#include "fixes/obstacles.h"

#include "fixes/batches/chosen_payments.h"
#include "store/money/payments.h"
#include "store/settings.h"

namespace billhook {

Subject subjectOf(store::Database& db, const FixRequest& request, Instant now)
{
    const Target target = fixNamed(request.action).target;
    const QString appId = request.options.value("app");
    Subject subject = subjectOf(db, target, request.id, appId, now);
    if (target != Target::Subscription || request.id != subject.customer.id)
        return subject;
    const QList<SubscriptionState> running = runningSubscriptions(subject);
    return running.size() == 1 ? subjectOf(db, target, running.first().subscription.id, appId, now) : subject;
}

QString Obstacles::to(const FixRequest& request)
{
    const Fix& fix = fixNamed(request.action);
    // A finding may name an app that has since been removed.
    const QString named = request.options.value("app");
    const Apps apps = store::loadApps(m_db);
    const QString appId = findApp(apps, named) ? named : QString();
    const auto [known, isNew] = m_subjects.try_emplace({fix.target, request.id, appId});
    if (isNew)
        known->second = subjectOf(m_db, FixRequest{fix.name, request.id, {{"app", appId}}}, m_now);
    const Subject& subject = known->second;
    if (fix.name == u"remove-discount" && fix.options.first().choices(m_db, subject).isEmpty())
        return Text::tr("There is no discount.");
    return fix.name == u"refund" ? toRefunding(subject) : obstacleTo(fix, subject);
}

/// The fix itself learns of refunds and disputes only from Stripe.
QString Obstacles::toRefunding(const Subject& subject)
{
    QString nothingLeft = Text::tr("Nothing is left to refund.");
    if (subject.id == subject.customer.id)
        return refundablePayments(m_db, subject.id).isEmpty() ? nothingLeft : QString();

    const QStringList ids = subject.as<Invoice>()
                                ? idsOf(store::paymentsOf(m_db, {subject.id}).value(subject.id))
                                : QStringList{subject.id};
    const QList<store::AnyRow> payments = store::rowsOf(m_db, store::Table::Payments, ids);
    const auto hasSomeLeft = [](const store::AnyRow& row) {
        return isRefundable(std::get<store::PaymentRow>(row));
    };
    return payments.isEmpty() || std::ranges::any_of(payments, hasSomeLeft)
               ? obstacleTo(fixNamed("refund"), subject)
               : nothingLeft;
}

} // namespace billhook
