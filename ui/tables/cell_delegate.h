#pragma once

#include <QAbstractItemDelegate>

namespace billhook::ui {

class TableModel;

struct Cell;
struct Column;

/// `cell` is null while its row is loading.
void paintCell(QPainter& painter, const QStyleOptionViewItem& option, const Cell* cell, const Column& column);

class CellDelegate : public QAbstractItemDelegate {
public:
    static constexpr int rowHeight = 32;

    CellDelegate(const TableModel& model, QObject* parent) : QAbstractItemDelegate(parent), m_model(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    const TableModel& m_model;
};

} // namespace billhook::ui
