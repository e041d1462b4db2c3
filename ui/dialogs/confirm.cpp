#include "ui/dialogs/confirm.h"

#include <QMessageBox>
#include <QPushButton>

namespace billhook::ui {

void confirm(QWidget* parent, const QString& consequence, const QString& verb,
             const std::function<void()>& act)
{
    auto* question = new QMessageBox(QMessageBox::NoIcon, verb, consequence, QMessageBox::Cancel, parent);
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* yes = question->addButton(verb, QMessageBox::DestructiveRole);
    yes->setObjectName("confirm");
    question->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(yes, &QPushButton::clicked, parent, act);
    question->open();
}

} // namespace billhook::ui
