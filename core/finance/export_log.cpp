#include "finance/export_log.h"

#include "fixes/carry_out.h"
#include "workspace/private_files.h"

#include <QFileInfo>
#include <QSaveFile>

namespace billhook::finance {

void logExport(store::Database& db, const Export& exported)
{
    if (db.isReadOnly())
        return;
    AuditEntry entry;
    entry.at = exported.at;
    entry.request = FixRequest{"export", exported.subject, {{"rows", QString::number(exported.rows)}}};
    entry.customerId = exported.customerId;
    entry.phrase = Text::tr("exported personal data");
    entry.effect.headline =
        Text::tr("Export: %1 (%Ln row(s))", nullptr, static_cast<int>(exported.rows)).arg(exported.title);
    entry.effect.notes << Text::tr("Saved as %1.").arg(QFileInfo(exported.path).absoluteFilePath());
    db.write([&] { logDone(db, entry); });
}

void saveExport(store::Database& db, const Export& exported, const QByteArray& content)
{
    QSaveFile file(exported.path);
    const auto require = [&](bool hasWorked) {
        if (!hasWorked)
            throw Error(Text::tr("Cannot write %1: %2").arg(file.fileName(), file.errorString()));
    };
    require(file.open(QIODevice::WriteOnly));
    file.setPermissions(ownerOnly); // fails only on a disk that has no permissions
    require(file.write(content) >= 0);
    logExport(db, exported);
    require(file.commit());
}

} // namespace billhook::finance
