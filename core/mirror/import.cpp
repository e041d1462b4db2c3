#include "mirror/import.h"

#include "mirror/ingest.h"
#include "runtime/files/text_file.h"
#include "stripe/entry.h"
#include "stripe/record_splitter.h"

#include <QDir>

namespace billhook {
namespace {

constexpr qsizetype recordsPerTurn = 250;
constexpr qsizetype recordsPerBatch = 500;
constexpr qsizetype bytesPerBatch = 16 << 20;

class Importer {
public:
    Importer(store::Database& db, Clock clock, Progress progress, qint64 totalBytes)
        : m_db(db), m_clock(std::move(clock)), m_progress(std::move(progress)), m_totalBytes(totalBytes)
    {
    }

    ImportReport run(const QStringList& files)
    {
        for (const QString& path : files) {
            const auto problem = store::problemWith([&] {
                if (!m_report.cancelled)
                    readFile(path);
            });
            if (problem)
                add({.place = ImportProblem{path, 0, *problem}});
        }
        commitBatch();
        return m_report;
    }

private:
    /// A delivery, or else a problem. Both wait in line, so that problems are listed in order.
    struct Item {
        ImportProblem place{};
        std::optional<Delivery> delivery{};
    };

    void readFile(const QString& path)
    {
        TextFile file(path);
        const qint64 before = m_doneBytes;
        bool isBlank = true;
        stripe::RecordSplitter splitter([&] {
            QByteArray piece = file.read();
            isBlank = isBlank && piece.trimmed().isEmpty();
            m_doneBytes = before + file.bytesRead();
            return piece;
        });
        for (auto record = splitter.next(); record && !m_report.cancelled; record = splitter.next())
            add(itemOf(path, *record));
        // A failed export leaves such a file. An export that found nothing leaves an empty list.
        if (isBlank)
            throw Error(Text::tr("this file is empty"));
    }

    Item itemOf(const QString& path, const stripe::FileRecord& record) const
    {
        Item item{.place = {path, record.line, record.problem}};
        try {
            if (record.problem.isEmpty())
                item.delivery = Delivery{stripe::readEntry(record.json, m_db.mode()), record.text,
                                         store::Arrival{m_clock(), Via::Import}};
        } catch (const Error& error) {
            item.place.message = error.message();
        }
        return item;
    }

    void add(Item item)
    {
        m_batchBytes += item.delivery ? item.delivery->body.size() : 0;
        m_batch << std::move(item);
        if (m_batch.size() < recordsPerBatch && m_batchBytes < bytesPerBatch)
            return;
        commitBatch();
        m_report.cancelled = !m_progress(m_doneBytes, m_totalBytes);
    }

    void commitBatch()
    {
        QList<Delivery> deliveries;
        for (const Item& item : std::as_const(m_batch)) {
            if (item.delivery)
                deliveries << *item.delivery;
        }
        QList<Receipt> receipts;
        while (receipts.size() < deliveries.size()) {
            m_db.write([&] {
                receipts << ingestBatch(m_db, deliveries.mid(receipts.size(), recordsPerTurn),
                                        QDeadlineTimer(store::writeTurn));
            });
        }
        for (const Item& item : std::as_const(m_batch))
            item.delivery ? count(item, receipts.takeFirst()) : note(m_report.unreadable, item.place);
        m_batch.clear();
        m_batchBytes = 0;
    }

    void count(const Item& item, const Receipt& receipt)
    {
        m_report.ofOtherMode += receipt.note == nameOf(Ignored::OtherMode) && !receipt.isRepeat ? 1 : 0;
        if (receipt.outcome == Outcome::Failed)
            note(m_report.failed,
                 {item.place.file, item.place.line, Text::tr("kept, but not applied: %1").arg(receipt.note)});
        else if (receipt.isRepeat)
            ++m_report.repeats;
        else if (receipt.outcome == Outcome::Ignored)
            ++m_report.ignored;
        else
            ++(receipt.outcome == Outcome::Stale ? m_report.stale : m_report.applied);
    }

    void note(qint64& counter, const ImportProblem& problem)
    {
        ++counter;
        if (m_report.problems.size() < ImportReport::mostProblems)
            m_report.problems << problem;
    }

    store::Database& m_db;
    Clock m_clock;
    Progress m_progress;
    qint64 m_totalBytes;
    qint64 m_doneBytes = 0;
    QList<Item> m_batch;
    qsizetype m_batchBytes = 0;
    ImportReport m_report;
};

/// A folder with no such files stays as it is, to be refused by name.
QStringList filesAt(const QString& path)
{
    QStringList files;
    if (QFileInfo(path).isDir()) {
        for (const QFileInfo& file :
             QDir(path).entryInfoList({"*.json", "*.jsonl", "*.ndjson"}, QDir::Files, QDir::Name))
            files << file.filePath();
    }
    return files.isEmpty() ? QStringList{path} : files;
}

} // namespace

QString ImportProblem::text() const
{
    return file + (line > 0 ? ':' + QString::number(line) : QString()) + ": " + message;
}

QString ImportReport::summary() const
{
    QStringList parts;
    const auto add = [&](qint64 count, const QString& pattern) {
        if (count > 0)
            parts << pattern.arg(textLocale().toString(count));
    };
    add(applied, Text::tr("%1 applied"));
    add(stale, Text::tr("%1 stale"));
    add(ignored - ofOtherMode, Text::tr("%1 ignored"));
    add(ofOtherMode, Text::tr("%1 ignored for being of the other mode (test or live)"));
    add(repeats, Text::tr("%1 already known"));
    add(failed, Text::tr("%1 failed"));
    add(unreadable, Text::tr("%1 unreadable"));
    if (parts.isEmpty())
        return Text::tr("There were no events or objects to import.");
    return (cancelled ? Text::tr("Import cancelled after %1.") : Text::tr("Import finished: %1."))
        .arg(parts.join(", "));
}

QStringList ImportReport::problemLines() const
{
    QStringList lines;
    for (const ImportProblem& problem : problems)
        lines << problem.text();
    if (const qint64 more = failed + unreadable - problems.size(); more > 0)
        lines << Text::tr("and %1 more").arg(textLocale().toString(more));
    return lines;
}

ImportReport importFiles(store::Database& db, const QStringList& paths, const Clock& clock,
                         const Progress& progress)
{
    QStringList files;
    for (const QString& path : paths)
        files << filesAt(path);
    qint64 totalBytes = 0;
    for (const QString& file : std::as_const(files))
        totalBytes += QFileInfo(file).size();
    return Importer(db, clock, progress, files.contains("-") ? 0 : totalBytes).run(files);
}

} // namespace billhook
