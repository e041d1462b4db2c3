#include "mirror/import.h"

#include "base/json.h"
#include "billing/kind_info.h"
#include "mirror/exports/export_objects.h"
#include "mirror/exports/export_order.h"
#include "mirror/import_batch.h"
#include "runtime/files/text_file.h"
#include "stripe/entry.h"
#include "stripe/files/expanded.h"
#include "stripe/files/record_splitter.h"

#include <QDir>

namespace billhook {
namespace {

struct FileToImport {
    QString path{};
    /// A table in a folder, which may be anything. It is passed over unless it is one of Stripe's exports.
    bool isGuess = false;
};

class Importer {
public:
    Importer(store::Database& db, Clock clock, Progress progress, qint64 totalBytes)
        : m_db(db), m_clock(std::move(clock)), m_progress(std::move(progress)), m_totalBytes(totalBytes)
    {
    }

    ImportReport run(const QList<FileToImport>& files)
    {
        for (const FileToImport& file : files) {
            const auto problem = store::problemWith([&] {
                if (!m_report.cancelled)
                    readFile(file);
            });
            if (problem && file.isGuess)
                warn({file.path, 0, *problem});
            else if (problem)
                add({.place = ImportProblem{file.path, 0, *problem}});
        }
        m_batch.commit();
        for (auto list = m_unfinishedLists.cbegin(); list != m_unfinishedLists.cend(); ++list) {
            if (!m_finishedLists.contains(list.key()) && !m_report.cancelled)
                warn(*list);
        }
        return m_report;
    }

private:
    void readFile(const FileToImport& given)
    {
        TextFile file(given.path);
        const TableKind table = tableKindOf(file.peek());
        if (table == TableKind::Export)
            readExport(given.path, file);
        else if (table == TableKind::Other && !given.isGuess)
            throw Error(
                Text::tr("this table is not Stripe's export of customers or subscriptions, which has "
                         "their ids in the column id. An app's own users table is linked, not imported."));
        else if (!given.isGuess)
            readJson(given.path, file);
    }

    void readJson(const QString& path, TextFile& file)
    {
        const qint64 before = m_doneBytes;
        bool isBlank = true;
        bool hasRecords = false;
        stripe::RecordSplitter splitter([&] {
            QByteArray piece = file.read();
            isBlank = isBlank && piece.trimmed().isEmpty();
            m_doneBytes = before + file.bytesRead();
            return piece;
        });
        for (auto record = splitter.next(); record && !m_report.cancelled; record = splitter.next()) {
            hasRecords = true;
            addRecord({path, record->line, record->problem}, record->json, record->text);
        }
        for (const stripe::ListEnd& list : splitter.takeListEnds())
            noteListEnd(path, list);
        // A failed export leaves such a file. An export that found nothing leaves an empty list.
        if (isBlank)
            throw Error(Text::tr("this file is empty"));
        if (!hasRecords && splitter.sawEventSummaries())
            throw Error(Text::tr("this only names the events; run `stripe listen` with `--format json`"));
    }

    void addRecord(const ImportProblem& place, const QJsonObject& json, const QByteArray& text)
    {
        const ImportBatch::Item item = itemOf(place, json, text);
        const bool isOurs = item.delivery && item.delivery->entry.note != nameOf(Ignored::OtherMode)
                            && item.delivery->entry.note != nameOf(Ignored::ConnectedAccount);
        add(item);
        const stripe::Expansions inside = isOurs ? stripe::expansionsIn(json) : stripe::Expansions();
        for (const QJsonObject& object : inside.objects)
            addNested(place, object);
        for (const QString& field : inside.cutLists)
            warn({place.file, place.line,
                  Text::tr("%1 has more %2 than this record lists (has_more). Import their own list too, or "
                           "sync the account.")
                      .arg(item.delivery->entry.objectId, field)});
    }

    void addNested(const ImportProblem& place, const QJsonObject& object)
    {
        ImportBatch::Item item = itemOf(place, object, compactText(object).toUtf8());
        item.isNested = true;
        // Thousands of records can hold the same price or product.
        if (item.delivery && item.delivery->entry.version
            && infoOf(recordOf(item.delivery->entry.version->object).kind).isCatalog) {
            if (m_nestedCatalog.contains(item.delivery->entry.id))
                return;
            m_nestedCatalog << item.delivery->entry.id;
        }
        add(item);
    }

    /// Each page but the last says that there is more, and the pages may come in any order.
    void noteListEnd(const QString& path, const stripe::ListEnd& list)
    {
        const QString name = list.url.isEmpty() ? path : list.url;
        if (!list.hasMore)
            m_finishedLists << name;
        else
            m_unfinishedLists[name] = {
                path, list.line,
                Text::tr("this list has more pages (has_more), so objects are missing. "
                         "Import the other pages too, or sync the account.")};
    }

    void readExport(const QString& path, TextFile& file)
    {
        // The rows are compared with what is stored, which includes the files before this one.
        m_batch.commit();
        const DashboardExport found =
            readDashboardExport(file.readAll(largestExport),
                                [this](const QString& priceId) { return mirroredPrice(m_db, priceId); });
        for (const ExportNote& warning : found.warnings)
            warn({path, warning.line, warning.message});
        const qint64 before = m_doneBytes;
        for (qsizetype i = 0; i < found.records.size() && !m_report.cancelled; ++i) {
            const ExportRecord& record = found.records[i];
            const ImportProblem place{path, record.line, record.problem};
            const QJsonObject object = placedAmongEarlierExports(m_db, record.object);
            m_doneBytes = before + (file.bytesRead() * (i + 1) / found.records.size());
            record.isMention ? addNested(place, object)
                             : add(itemOf(place, object, compactText(object).toUtf8()));
        }
    }

    ImportBatch::Item itemOf(const ImportProblem& place, const QJsonObject& json,
                             const QByteArray& text) const
    {
        ImportBatch::Item item{.place = place};
        try {
            if (place.message.isEmpty())
                item.delivery = Delivery{stripe::readEntry(json, m_db.mode()), text,
                                         store::Arrival{m_clock(), Via::Import}};
        } catch (const Error& error) {
            item.place.message = error.message();
        }
        return item;
    }

    void add(ImportBatch::Item item)
    {
        m_batch.add(std::move(item));
        if (!m_batch.isFull())
            return;
        m_batch.commit();
        m_report.cancelled = m_report.cancelled || !m_progress(m_doneBytes, m_totalBytes);
    }

    void warn(const ImportProblem& warning)
    {
        if (m_report.warnings.size() < ImportReport::mostProblems)
            m_report.warnings << warning;
    }

    store::Database& m_db;
    Clock m_clock;
    Progress m_progress;
    qint64 m_totalBytes;
    qint64 m_doneBytes = 0;
    ImportReport m_report;
    ImportBatch m_batch{m_db, m_report};
    QSet<QString> m_nestedCatalog;
    QMap<QString, ImportProblem> m_unfinishedLists;
    QSet<QString> m_finishedLists;
};

/// A folder with no such files stays as it is, to be refused by name.
QList<FileToImport> filesAt(const QString& path)
{
    QList<FileToImport> files;
    const auto addFiles = [&](const QStringList& patterns, bool isGuess) {
        for (const QFileInfo& file : QDir(path).entryInfoList(patterns, QDir::Files, QDir::Name))
            files << FileToImport{file.filePath(), isGuess};
    };
    if (QFileInfo(path).isDir()) {
        addFiles({"*.json", "*.jsonl", "*.ndjson"}, false);
        addFiles({"*.csv", "*.tsv"}, !files.isEmpty());
    }
    return files.isEmpty() ? QList{FileToImport{path}} : files;
}

} // namespace

ImportReport importFiles(store::Database& db, const QStringList& paths, const Clock& clock,
                         const Progress& progress)
{
    QList<FileToImport> files;
    for (const QString& path : paths)
        files << filesAt(path);
    qint64 totalBytes = 0;
    for (const FileToImport& file : std::as_const(files))
        totalBytes += QFileInfo(file.path).size();
    return Importer(db, clock, progress, paths.contains("-") ? 0 : totalBytes).run(files);
}

} // namespace billhook
