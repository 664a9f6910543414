import { useRef } from 'react';
import { CGRect, UIColor, type UIPageViewController, type UISwitch } from 'uikit-elements';
import type { UIElementProps } from 'uikit-elements/react';

export function Accepted(props: UIElementProps<UISwitch>) {
  const pager = useRef<UIPageViewController>(null);
  return (
    <ui-page-view-controller
      ref={pager}
      key="pager"
      className="pager"
      current-index="1"
      transition-style="page-curl"
      navigationOrientation="vertical"
      allowedDirections={['forward']}
      scroll-enabled="false"
      loop
      onpagechange={(event) => event.detail.index + event.currentTarget.currentIndex}
      onpagescrollCapture={(event) => event.detail.progress.toFixed()}
    >
      <ui-view frame="0 0 10 10" backgroundColor="red" corner-radius={4} controller-title="One" />
      <ui-view frame={[0, 0, 10, 10]} backgroundColor={UIColor.systemRed} alpha={0.5} />
      <ui-view frame={new CGRect(0, 0, 10, 10)} center={{ x: 1, y: 2 }} constraints="H:|[a]|" />
      <ui-view frame={null} ref={(view) => void view?.subviews} />
      <ui-text-field defaultValue="Ada" keyboardType="emailAddress" form="sign-up" required />
      <ui-switch on {...props} />
      <ui-button configuration="filled" onClick={(event) => event.currentTarget.isEnabled} />
      <ui-image-view image="photo.png" alt="A photo" />
      <ui-view-controller detents="medium large" prefers-grabber-visible />
      <ui-table-view-cell text="Wi-Fi" detail-text="Home" command="--push" commandfor="wifi" />
      <ui-alert-action handler={(action) => action.title} preferred />
      <ui-collection-view ondidselectitem={(event) => event.detail.indexPath.item} />
    </ui-page-view-controller>
  );
}

export function Refused() {
  const pager = useRef<UIPageViewController>(null);
  return [
    // @ts-expect-error There is no such tag.
    <ui-pager />,
    // @ts-expect-error There is no such property.
    <ui-view fraem="0 0 10 10" />,
    // @ts-expect-error The property is another element's.
    <ui-view currentIndex={1} />,
    // @ts-expect-error It is read-only.
    <ui-view superview={null} />,
    // @ts-expect-error It is a method.
    <ui-view addSubview={() => {}} />,
    // @ts-expect-error A rectangle has a size.
    <ui-view frame={{ x: 1, y: 2 }} />,
    // @ts-expect-error The ref is for another class.
    <ui-view ref={pager} />,
    // @ts-expect-error There is no such case.
    <ui-page-view-controller transitionStyle="fade" />,
    // @ts-expect-error Attributes are checked too.
    <ui-page-view-controller current-index="first" />,
    // @ts-expect-error React would listen for `PageChange`.
    <ui-page-view-controller onPageChange={() => {}} />,
    // @ts-expect-error The detail has no such field.
    <ui-page-view-controller onpagechange={(event) => event.detail.progress} />,
    // @ts-expect-error A data source needs both of its methods.
    <ui-page-view-controller dataSource={{ viewControllerAfter: () => null }} />,
  ];
}
