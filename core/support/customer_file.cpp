#include "finance/export_log.h"
#include "mirror/access.h"
#include "store/listing/rows.h"
#include "store/privacy/disclosure.h"
#include "support/documents.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace billhook {
namespace {

store::DataSubject dataSubjectOf(store::Database& db, const QString& customerId, Instant now)
{
    store::DataSubject subject{customerId};
    AccessReader reader(db, now);
    for (const Membership& member : reader.account(customerId).holdings.memberships) {
        const store::User user{member.owner.appId, member.owner.userId};
        if (member.customerId == customerId && !user.id.isEmpty() && !subject.users.contains(user))
            subject.users << user;
    }
    return subject;
}

} // namespace

void requireCustomer(store::Database& db, const QString& customerId)
{
    if (store::rowsOf(db, store::Table::Customers, {customerId}).isEmpty())
        throw Error(Text::tr("There is no customer %1.").arg(customerId.left(255)));
}

qint64 saveCustomerFile(store::Database& db, const QString& customerId, const QString& path, Instant now)
{
    QJsonObject file;
    db.read([&] {
        requireCustomer(db, customerId);
        file = store::everythingAbout(db, dataSubjectOf(db, customerId, now));
    });
    qint64 records = 0;
    for (const QJsonValue section : std::as_const(file))
        records += section.toArray().size();
    file["customer_id"] = customerId;
    file["exported_at"] = toIso(now);
    finance::saveExport(
        db, {now, customerId, Text::tr("All that is held about the customer"), records, path, customerId},
        QJsonDocument(file).toJson());
    return records;
}

} // namespace billhook
