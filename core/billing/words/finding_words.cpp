#include "billing/words/finding_words.h"

#include "base/error.h"
#include "billing/words/finding_values.h"
#include "billing/words/words.h"

namespace billhook {
namespace {

/// A program gets the raw values, which it may match on.
QString differenceText(const Difference& difference, const QString& pattern)
{
    const auto& [field, ours, theirs] = difference;
    const bool isPersonal = field == u"name" || field == u"email";
    if (audience() == Audience::Program) {
        const auto shown = [](const QString& value) { return value.isEmpty() ? Text::tr("empty") : value; };
        return isPersonal ? Text::tr("%1 has changed").arg(field)
                          : pattern.arg(field, shown(ours), shown(theirs));
    }
    const QString title = '"' + comparedFieldText(field) + '"';
    // A finding does not hold the currency of its amounts.
    return isPersonal || isAmountField(field)
               ? Text::tr("%1 has changed").arg(title)
               : pattern.arg(title, comparedValueText(field, ours), comparedValueText(field, theirs));
}

QString differencesText(const QList<Difference>& differences, const QString& pattern)
{
    QStringList parts;
    for (const Difference& difference : differences)
        parts << differenceText(difference, pattern);
    return parts.join("; ");
}

/// Billhook's own words in a difference are kept in English, as in `Paid, $19.99`.
QList<Difference> wordedDifferences(const Finding& finding)
{
    const auto word = [](QString& kept) {
        const QString first = kept.section(", ", 0, 0);
        kept.replace(0, first.size(), Text::tr(first.toUtf8().constData()));
    };
    QList<Difference> differences = finding.differences;
    for (Difference& difference : differences) {
        if (finding.kind == FindingKind::AppUserMissing)
            word(difference.theirs);
        if (finding.kind == FindingKind::MissingLocally || finding.kind == FindingKind::MissingInStripe) {
            for (QString* kept : {&difference.what, &difference.ours, &difference.theirs})
                word(*kept);
        }
    }
    return differences;
}

QString objectText(const Finding& finding)
{
    const QString id = finding.objects.value(0);
    return finding.objectKind ? inSentence(kindText(*finding.objectKind)) + ' ' + id : id;
}

} // namespace

QString titleOf(FindingKind kind)
{
    const std::array titles{Text::tr("Unknown price"),
                            Text::tr("Billed twice"),
                            Text::tr("Duplicate customer"),
                            Text::tr("Not linked to a user"),
                            Text::tr("Order of events unclear"),
                            Text::tr("Partial list"),
                            Text::tr("Renewal not received"),
                            Text::tr("Checkout without a subscription"),
                            Text::tr("Failed event"),
                            Text::tr("Missed webhook: not in Billhook"),
                            Text::tr("Missed webhook: out of date"),
                            Text::tr("Missing at Stripe"),
                            Text::tr("Outcome unknown"),
                            Text::tr("Usage not sent"),
                            Text::tr("The app's table is wrong"),
                            Text::tr("Not in the app's table"),
                            Text::tr("Usage not billed"),
                            Text::tr("First payment failed"),
                            Text::tr("Usage rejected")};
    static_assert(std::tuple_size_v<decltype(titles)> == Names<FindingKind>::all.size());
    return titles.at(static_cast<size_t>(kind));
}

QString meaningOf(FindingKind kind)
{
    const std::array meanings{Text::tr("No plan lists the price, so its tier is a guess, or none."),
                              Text::tr("Two subscriptions bill one user in one app."),
                              Text::tr("One user has two live customers in one app."),
                              Text::tr("A paying customer is not linked to a user."),
                              Text::tr("It is unclear which of two versions is newer."),
                              Text::tr("Stripe sent only some of the items or lines."),
                              Text::tr("The period ended over three days ago."),
                              Text::tr("It was paid over an hour ago."),
                              Text::tr("The event is kept, but could not be applied."),
                              Text::tr("Stripe has it, and Billhook does not."),
                              Text::tr("Stripe has a newer version than Billhook."),
                              Text::tr("Billhook has it, and Stripe does not."),
                              Text::tr("Stripe may or may not have acted."),
                              Text::tr("Stripe did not take it, so it was never billed."),
                              Text::tr("It gives a user more, or less, than they pay for."),
                              Text::tr("A paying user has no row."),
                              Text::tr("The subscription has no metered price to bill it."),
                              Text::tr("Stripe keeps the subscription active, and will bill it again."),
                              Text::tr("Stripe accepted usage, and later found that it cannot count it.")};
    static_assert(std::tuple_size_v<decltype(meanings)> == Names<FindingKind>::all.size());
    return meanings.at(static_cast<size_t>(kind));
}

QString summaryOf(const Finding& finding)
{
    const QString subject = finding.objects.value(0);
    const QString all = finding.objects.join(", ");
    const QString rest = finding.objects.mid(1).join(", ");
    switch (finding.kind) {
    case FindingKind::UnknownPrice:
        return Text::tr("Subscription %1 has the price %2, which no plan lists.").arg(subject, rest)
               + (finding.appId.isEmpty()
                      ? ' ' + Text::tr("If its product gives no access, say so in Set up access.")
                      : QString());
    case FindingKind::DoubleSubscription:
        return Text::tr("One user is billed more than once for %1, by %2.").arg(finding.appId, all);
    case FindingKind::DuplicateCustomer:
        return Text::tr("User %1 has more than one customer in %2: %3.")
            .arg(finding.userId, finding.appId, all);
    case FindingKind::NoUser:
        return Text::tr("Customer %1 pays through %2, which is not linked to a user.").arg(subject, rest);
    case FindingKind::OrderUnsure:
        return Text::tr("Versions of %1 differ, and it is unclear which is newer.").arg(subject);
    case FindingKind::PartialList:
        return Text::tr("Stripe sent only some of the items or lines of %1.").arg(subject);
    case FindingKind::StaleSubscription:
        return Text::tr("The period of %1 ended on %2, and no renewal or end has been seen.")
            .arg(subject, dayText(finding.since.value_or(Instant())));
    case FindingKind::CheckoutWithoutSubscription:
        return Text::tr("Checkout %1 was paid over an hour ago, and its subscription has not been seen.")
            .arg(subject);
    case FindingKind::MissingLocally:
        return Text::tr("Stripe has the %1, but its webhook never arrived.").arg(objectText(finding));
    case FindingKind::DiffersFromStripe:
        return Text::tr("A webhook about the %1 never arrived: %2.")
            .arg(objectText(finding),
                 differencesText(finding.differences, Text::tr("%1 is %2 here, and %3 at Stripe")));
    case FindingKind::MissingInStripe:
        return Text::tr("Billhook has the %1, and Stripe does not.").arg(objectText(finding));
    case FindingKind::OutcomeUnknown:
        return finding.detail;
    case FindingKind::UsageNotSent:
        return Text::tr("This usage was never billed: %1").arg(finding.detail);
    case FindingKind::AppTierDiffers:
        return Text::tr("The app's own table is wrong about user %1: %2.")
            .arg(finding.userId,
                 differencesText(finding.differences, Text::tr("%1 is %3 there, but should be %2")));
    case FindingKind::AppUserMissing:
        return Text::tr("User %1 pays for %2, but has no row in the app's own table.")
            .arg(finding.userId, finding.appId);
    case FindingKind::UsageNotBilled:
        return Text::tr(
                   "Usage has been reported since %1, but subscription %2 has no metered price to bill it.")
            .arg(dayText(finding.since.value_or(Instant())), subject);
    case FindingKind::FirstPaymentFailed:
        return Text::tr("The first payment of %1 failed, so it gives no access. Stripe keeps it active, and "
                        "will bill it again unless it is cancelled.")
            .arg(subject);
    case FindingKind::UsageRejected:
        return (rest.isEmpty() ? Text::tr("Stripe could not count usage that names no meter of yours.")
                               : Text::tr("Stripe could not count some usage of the meter %1.").arg(rest))
               + ' '
               + (finding.detail.isEmpty()
                      ? Text::tr("The event %1 in Stripe's Dashboard says which, and why.").arg(subject)
                      : finding.detail);
    case FindingKind::FailedEvent:
        break;
    }
    return Text::tr("Event %1 could not be applied: %2.").arg(subject, finding.detail);
}

QList<Difference> valuesOf(const Finding& finding)
{
    if (!finding.differences.isEmpty())
        return wordedDifferences(finding);
    const QString all = finding.objects.join(", ");
    const QString rest = finding.objects.mid(1).join(", ");
    const QString day = finding.since ? dayText(*finding.since) : QString();
    switch (finding.kind) {
    case FindingKind::UnknownPrice:
        return {{"price", rest, Text::tr("a price that a plan lists")}};
    case FindingKind::DoubleSubscription:
        return {{"subscriptions", all, Text::tr("one")}};
    case FindingKind::DuplicateCustomer:
        return {{"customers", all, Text::tr("one")}};
    case FindingKind::NoUser:
        return {{"user_id", Text::tr("none"), Text::tr("a user")}};
    case FindingKind::OrderUnsure:
        return {{"newest", rest, Text::tr("one")}};
    case FindingKind::PartialList:
        return {{"list", Text::tr("cut short"), Text::tr("whole")}};
    case FindingKind::StaleSubscription:
        return {{"current_period_end", day, Text::tr("a renewal, or an end")}};
    case FindingKind::CheckoutWithoutSubscription:
        return {{"subscription", Text::tr("never seen"), rest}};
    case FindingKind::UsageNotBilled:
        return {{"price", Text::tr("none"), Text::tr("a metered price")}};
    case FindingKind::FirstPaymentFailed:
        return {{"payment", Text::tr("failed, and still active"), Text::tr("paid, or cancelled")}};
    case FindingKind::UsageRejected:
        return {{"usage", Text::tr("rejected"), Text::tr("counted")}};
    case FindingKind::FailedEvent:
        return {{"outcome", finding.detail, Text::tr("applied")}};
    default:
        return {{"outcome", finding.detail, Text::tr("known to be done")}};
    }
}

std::pair<QString, QString> sidesOf(FindingKind kind)
{
    if (isAboutStripe(kind))
        return {Text::tr("Billhook has"), Text::tr("Stripe has")};
    if (isAboutTable(kind))
        return {Text::tr("Pays for"), Text::tr("The app says")};
    return {Text::tr("Billhook has"), Text::tr("Should be")};
}

QString sideText(const Finding& finding, QString Difference::*side)
{
    QStringList parts;
    for (const Difference& value : valuesOf(finding)) {
        const QString text = value.*side;
        if (finding.kind == FindingKind::MissingLocally || finding.kind == FindingKind::MissingInStripe)
            parts << (text.isEmpty() ? Text::tr("Nothing") : value.what + ": " + text);
        else
            parts << (finding.differences.isEmpty()
                          ? text
                          : value.what + ": " + (text.isEmpty() ? QString(u'–') : text));
    }
    return parts.join("; ");
}

} // namespace billhook
