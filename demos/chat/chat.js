const { NotificationCenter, UIResponder } = UIKit;

/** Milliseconds that the bot takes to answer. */
const REPLY_DELAY = 700;
/** Points from its end within which the list counts as being at it. */
const END_SLACK = 24;

const controller = document.querySelector('ui-view-controller');
const list = document.querySelector('ui-scroll-view');
const messages = document.querySelector('.messages');
const composer = document.importNode(document.querySelector('#composer').content, true).children[0];
const [field, sendButton] = composer.children;

const endOffset = () => {
  const { top, bottom } = list.adjustedContentInset;
  return Math.max(-top, list.contentSize.height + bottom - list.bounds.height);
};
const scrollToEnd = (animated) => list.setContentOffset([0, endOffset()], { animated });

/** Makes a change, and keeps the list at its end if it was there or on its way. */
function keepingEnd(change) {
  const wasAtEnd = list.isScrollAnimating || list.contentOffset.y > endOffset() - END_SLACK;
  change();
  if (wasAtEnd && !list.isDragging) scrollToEnd(true);
}

function addBubble(text, className) {
  messages.append(Object.assign(document.createElement('p'), { className, textContent: text }));
}

// The keyboard's frame includes the composer, and is the composer alone while no keys are up.
NotificationCenter.default.addObserver({
  forName: UIResponder.keyboardWillChangeFrameNotification,
  using({ object: window, userInfo }) {
    const frame = list.convert(userInfo[UIResponder.keyboardFrameEndUserInfoKey], { from: window });
    const bottom = Math.max(0, list.bounds.maxY - frame.minY - list.safeAreaInsets.bottom);
    keepingEnd(() => (list.contentInset = list.contentInset.with({ bottom })));
  },
});

composer.addEventListener('input', () => (sendButton.disabled = !field.value.trim()));
composer.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.shiftKey || event.keyCode === 229) return;
  event.preventDefault();
  sendButton.click();
});
composer.addEventListener('submit', (event) => {
  event.preventDefault();
  const text = field.value.trim();
  field.value = '';
  sendButton.disabled = true;
  addBubble(text, 'bubble sent new');
  scrollToEnd(true);
  setTimeout(() => keepingEnd(() => addBubble(text, 'bubble new')), REPLY_DELAY);
});

// What a subclass does by overriding `canBecomeFirstResponder`.
Object.defineProperty(controller, 'canBecomeFirstResponder', { value: true });
controller.inputAccessoryView = composer;
controller.becomeFirstResponder();
scrollToEnd(false);
