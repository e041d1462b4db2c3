#pragma once

#include <QStyledItemDelegate>

namespace billhook::ui {

/// Paints the rows of a FindingsTree, by the theme's colours of the moment.
class FindingDelegate : public QStyledItemDelegate {
public:
    enum Column { Who, Ours, Theirs, Remedy };
    /// The room before a customer's name, for the arrow that unfolds their findings.
    static constexpr int arrowWidth = 26;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return {60, 32}; }
};

} // namespace billhook::ui
