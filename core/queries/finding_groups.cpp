#include "queries/finding_groups.h"

#include "billing/words/finding_values.h"
#include "billing/words/words.h"
#include "queries/findings.h"
#include "store/customer_records.h"
#include "store/mirror.h"

#include <QSet>

namespace billhook {
namespace {

QString ownerKeyOf(const Finding& finding)
{
    if (!finding.customerId.isEmpty())
        return finding.customerId;
    return finding.userId.isEmpty() ? finding.objects.value(0) : finding.appId + '/' + finding.userId;
}

QString ownerNameOf(const Finding& finding, const QHash<QString, QString>& names)
{
    if (!finding.customerId.isEmpty())
        return names.value(finding.customerId, finding.customerId);
    if (!finding.userId.isEmpty())
        return Text::tr("user %1").arg(finding.userId);
    const QString id = finding.objects.value(0);
    return finding.objectKind ? kindText(*finding.objectKind) + ' ' + id : id;
}

QString currencyOfSubject(store::Database& db, const Finding& finding)
{
    const auto ours = std::ranges::any_of(finding.differences, isAmountField, &Difference::what)
                          ? store::findNewest(db, finding.objects.value(0))
                          : std::nullopt;
    if (!ours)
        return {};
    if (const auto* invoice = std::get_if<Invoice>(&ours->object))
        return invoice->currency;
    if (const auto* payment = std::get_if<Payment>(&ours->object))
        return payment->amount.currency;
    const auto* customer = std::get_if<Customer>(&ours->object);
    return customer ? customer->balance.currency : QString();
}

/// Fills in the names and the lines.
void wordCustomers(store::Database& db, QList<CustomerFindings>& customers, const Catalog& catalog)
{
    QList<Finding> firsts;
    for (const CustomerFindings& customer : std::as_const(customers))
        firsts << customer.findings.first();
    const QHash<QString, QString> names = namesIn(db, firsts);
    for (CustomerFindings& customer : customers) {
        customer.name = ownerNameOf(customer.findings.constFirst(), names);
        for (const Finding& finding : customer.findings.mid(0, CustomerFindings::mostLines)) {
            const ValueContext context{&catalog, currencyOfSubject(db, finding)};
            customer.lines << FindingLine{finding, sideInWords(finding, &Difference::ours, context),
                                          sideInWords(finding, &Difference::theirs, context)};
        }
    }
}

} // namespace

QList<FindingGroup> groupFindings(store::Database& db, const QList<Finding>& findings)
{
    QHash<QString, QList<Finding>> byOwner;
    QList<FindingGroup> groups;
    for (const Finding& finding : findings) {
        byOwner[ownerKeyOf(finding)] << finding;
        if (groups.isEmpty() || groups.last().topic != topicOf(finding.kind))
            groups << FindingGroup{topicOf(finding.kind)};
        groups.last().findings << finding;
    }

    const Catalog catalog = groups.isEmpty() ? Catalog() : store::wholeCatalog(db);
    for (FindingGroup& group : groups) {
        QSet<QString> seen;
        for (const Finding& finding : std::as_const(group.findings)) {
            const QString key = ownerKeyOf(finding);
            if (seen.contains(key))
                continue;
            seen << key;
            const QList<Finding> all = byOwner.value(key);
            if (topicOf(all.first().kind) != group.topic)
                ++group.listedEarlier;
            else if (group.customers.size() == FindingGroup::mostCustomers)
                ++group.notListed;
            else
                group.customers << CustomerFindings{.key = key, .findings = all};
        }
        wordCustomers(db, group.customers, catalog);
    }
    return groups;
}

} // namespace billhook
