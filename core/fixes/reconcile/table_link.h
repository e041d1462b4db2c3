#pragma once

#include "queries/findings.h"
#include "sync/job_context.h"

namespace billhook {

/// What someone typed to link a table.
struct TableLinkRequest {
    QString appId{};
    QString source{};
    QString table{}; ///< `users`, unless the source is a CSV file.
    QMap<QString, QString> byHand{};
    QString password{}; ///< Goes to the keychain.
};

struct LinkedTable {
    UsersTable table{};
    Reconciliation firstCheck{};
};

/// Stores the link, read-only, once the table has been opened and its columns mapped.
LinkedTable linkUsersTable(JobContext& context, const TableLinkRequest& request);
void unlinkUsersTable(JobContext& context, const QString& appId);

/// Where the table is, in words. Empty if there is no table.
QString placeText(const std::optional<UsersTable>& table);
QString writingText(Writing writing);
/// `id, tier: plan, email`
QString columnsText(const ColumnMap& columns);

} // namespace billhook
