#include "mirror/import_batch.h"

namespace billhook {
namespace {

constexpr qsizetype recordsPerTurn = 250;
constexpr qsizetype recordsPerBatch = 500;
constexpr qsizetype bytesPerBatch = 16 << 20;

} // namespace

void ImportBatch::add(Item item)
{
    m_bytes += item.delivery ? item.delivery->body.size() : 0;
    m_items << std::move(item);
}

bool ImportBatch::isFull() const
{
    return m_items.size() >= recordsPerBatch || m_bytes >= bytesPerBatch;
}

void ImportBatch::commit()
{
    QList<Delivery> deliveries;
    for (const Item& item : std::as_const(m_items)) {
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
    for (const Item& item : std::as_const(m_items))
        item.delivery ? count(item, receipts.takeFirst()) : note(m_report.unreadable, item.place);
    m_items.clear();
    m_bytes = 0;
}

void ImportBatch::count(const Item& item, const Receipt& receipt)
{
    if (receipt.outcome == Outcome::Failed) {
        const QString what = item.isNested ? Text::tr("%1 inside this record is kept, but not applied: %2")
                                                 .arg(item.delivery->entry.objectId, receipt.note)
                                           : Text::tr("kept, but not applied: %1").arg(receipt.note);
        note(m_report.failed, {item.place.file, item.place.line, what});
    } else if (item.isNested) {
        m_report.nested += receipt.outcome == Outcome::Applied && !receipt.isRepeat ? 1 : 0;
    } else if (receipt.isRepeat) {
        ++m_report.repeats;
    } else if (receipt.outcome == Outcome::Ignored) {
        ++m_report.ignored;
        m_report.ofOtherMode += receipt.note == nameOf(Ignored::OtherMode) ? 1 : 0;
    } else {
        ++(receipt.outcome == Outcome::Stale ? m_report.stale : m_report.applied);
    }
}

void ImportBatch::note(qint64& counter, const ImportProblem& problem)
{
    ++counter;
    if (m_report.problems.size() < ImportReport::mostProblems)
        m_report.problems << problem;
}

} // namespace billhook
